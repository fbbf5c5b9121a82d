import { APICallError, wrapLanguageModel } from 'ai';

type Model = Parameters<typeof wrapLanguageModel>[0]['model'];

/** A compatible server tells its tokens only when asked. One that refuses the question is not asked again. */
export function askingForUsage(createModel: (includeUsage: boolean) => Model): Model {
  const asking = createModel(true);
  const plain = createModel(false);
  let takesOption = true;
  return wrapLanguageModel({
    model: asking,
    middleware: {
      specificationVersion: 'v3',
      async wrapStream({ params }) {
        if (!takesOption) return plain.doStream(params);
        try {
          return await asking.doStream(params);
        } catch (error) {
          const words = APICallError.isInstance(error) ? (error.responseBody ?? '') : '';
          if (!/stream_options|include_usage/.test(words)) throw error;
          const streamed = await plain.doStream(params);
          takesOption = false;
          return streamed;
        }
      },
    },
  });
}
