import { attributeOf, type XmlElement } from '../../syntax/xml/element.js';

const ISO_FAMILY =
  /^https?:\/\/(?:(?:www|schemas)\.isotc211\.org\/|standards\.iso\.org\/iso\/191|www\.opengis\.net\/gml(?:\/3\.\d)?$)/;

/** True for any version of ISO 19139, ISO 19115-3 and GML: an element means the same in each that has it. */
export function isIsoElement(element: XmlElement): boolean {
  return ISO_FAMILY.test(element.namespace);
}

/** An element's ISO class. A national profile names its own elements and gives the class in `gco:isoType`. */
export function classOf(element: XmlElement): string {
  return attributeOf(element, 'isoType')?.value.replace(/^.*:|_Type$/g, '') ?? element.name;
}

export function isIsoRecord(element: XmlElement): boolean {
  return (
    /^M[DI]_Metadata$/.test(classOf(element)) &&
    (isIsoElement(element) || attributeOf(element, 'isoType') !== undefined)
  );
}
