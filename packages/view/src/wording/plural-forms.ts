/** By the names of `Intl.PluralRules`. A string's own key holds the form `other`. */
export type PluralForms = {
  [Key in `${CountedKey}_${Exclude<Intl.LDMLPluralRule, 'other'>}`]?: string;
};

/** The strings whose words may depend on a number. */
type CountedKey =
  | 'fileLimits'
  | 'resendIn'
  | 'moreResults'
  | 'reviews'
  | 'editDeletes'
  | 'toolsDone'
  | 'unread'
  | `form${'Min' | 'Max'}${'Length' | 'Choices'}`
  | `limit${'Message' | 'Title' | 'Filename' | 'FileCount'}`;
