import * as z from 'zod';

// The page's policy forbids making code from text, which zod would otherwise try as each schema is defined.
z.config({ jitless: true });
