import { z } from 'zod';

/** The arguments of `open_page`. A list, so that the agent can send the patient nowhere else. */
export const openPageInput = z.object({ path: z.enum(['/', '/hooks']) });
