// Apart from the form's schemas, so that a page needs none of them until it shows a form.

/** The name of the action that carries a form's values. */
export const FORM_SUBMIT = 'form.submit';
