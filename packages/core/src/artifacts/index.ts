export {
  doctorProfile,
  locationDetail,
  locationSearchResults,
  providerNameSearchResults,
  providerSearchResults,
  type DoctorProfile,
  type LocationDetail,
  type LocationGroup,
  type LocationSearchResults,
  type ProviderSearchResults,
} from './cards.js';
export {
  defineArtifact,
  type ArtifactDefinition,
  type CheckedContent,
  type ContentOf,
} from './define.js';
export { FORM_SUBMIT } from './form-action.js';
export { checkFormValues, type FormIssue, type FormValues } from './form-values.js';
export { formCard, type Form, type FormField, type FormOption } from './form.js';
export type { ArtifactPart, DirectivePart, Part, TextPart } from './parts.js';
export {
  createArtifactParser,
  parseEmbeddedArtifacts,
  parseMessage,
  type ArtifactParser,
  type EmbeddedArtifact,
} from './parser/parser.js';
