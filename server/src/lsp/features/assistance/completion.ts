import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  InsertTextFormat,
} from "vscode-languageserver";
import { type Completion, type Completions, completionsAt } from "../../../features/completion";
import { asSnippet, asText, type SuggestionKind } from "../../../features/completion/suggestion";
import type { ServerContext } from "../../context";
import type { LspFeature } from "../../feature";
import { markupOf, questionOf } from "./translation";

const KINDS: Readonly<Record<SuggestionKind, CompletionItemKind>> = {
  command: CompletionItemKind.Function,
  template: CompletionItemKind.Snippet,
  option: CompletionItemKind.Keyword,
  keyword: CompletionItemKind.Keyword,
  property: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  variable: CompletionItemKind.Variable,
  clock: CompletionItemKind.Reference,
  group: CompletionItemKind.Enum,
  instance: CompletionItemKind.Module,
  signal: CompletionItemKind.Field,
  "package-pin": CompletionItemKind.Unit,
};

export const completion: LspFeature = {
  capabilities: {
    completionProvider: { triggerCharacters: [" ", "-", "[", "{", "/", "$", '"', "<", "."], resolveProvider: true },
  },
  register(context) {
    /** The items of the last list, whose documentation the client may still ask for. */
    let latest: readonly Completion[] = [];
    context.connection.onCompletion(
      context.guarded(async (params: CompletionParams) => {
        const question = await questionOf(params, context);
        const hasSnippets = context.client.textDocument?.completion?.completionItem?.snippetSupport === true;
        const isUnasked = [" ", "{"].includes(params.context?.triggerCharacter ?? "");
        const found = question && completionsAt(question, { hasSnippets, isUnasked });
        if (!found) return null;
        latest = found.items;
        return listOf(found, context);
      }),
    );
    const document = context.guarded((item: CompletionItem) => {
      const content = latest.find(({ label }) => label === item.label)?.documentation?.();
      const formats = context.client.textDocument?.completion?.completionItem?.documentationFormat;
      return content ? { ...item, documentation: markupOf(content, formats, context) } : item;
    });
    context.connection.onCompletionResolve(async (item) => (await document(item)) ?? item);
  },
};

function listOf({ span, items, isIncomplete }: Completions, { translator, client }: ServerContext): CompletionList {
  const range = translator.range(span);
  const hasLabelDetails = client.textDocument?.completion?.completionItem?.labelDetailsSupport === true;
  const itemOf = ({ label, kind, detail, text, insertion }: Completion, index: number): CompletionItem => {
    const isSnippet = insertion.some((piece) => typeof piece !== "string");
    const isBesideLabel = hasLabelDetails && !!detail;
    return {
      label,
      kind: KINDS[kind],
      labelDetails: isBesideLabel ? { description: detail } : undefined,
      detail: isBesideLabel ? undefined : detail,
      filterText: text === label ? undefined : text,
      sortText: String(index).padStart(3, "0"),
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: { range, newText: isSnippet ? asSnippet(insertion) : asText(insertion) },
    };
  };
  return { isIncomplete, items: items.map(itemOf) };
}
