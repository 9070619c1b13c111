import * as vscode from "vscode";
import type { EditorCommand } from "../command";

const UCF_EXTENSION = /\.[unx]cf$/i;
const KEEP_BOTH = "Open as Untitled";
const REPLACE = "Replace";

/** The title bar and the Explorer pass a URI, and the server's code lens passes one as text. */
export const convertUcf: EditorCommand = {
  id: "fpgaConstraints.convertUcf",
  async run({ server }, given) {
    const uri = typeof given === "string" ? vscode.Uri.parse(given) : given;
    const ucf =
      uri instanceof vscode.Uri
        ? await vscode.workspace.openTextDocument(uri)
        : vscode.window.activeTextEditor?.document;
    if (!ucf || (ucf.languageId !== "ucf" && !UCF_EXTENSION.test(ucf.uri.path)))
      return void vscode.window.showInformationMessage("Open the UCF file that you want to convert first.");
    const editor = vscode.window.visibleTextEditors.find(({ document }) => document === ucf);
    await vscode.window.showTextDocument(ucf, editor?.viewColumn);
    const converted = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: "Converting UCF to XDC" },
      () => server.request("fpgaConstraints/convert", { uri: ucf.uri.toString() }),
    );
    if (!converted) return void vscode.window.showErrorMessage("The file could not be converted. The log says why.");
    const xdc = await documentFor(converted.text, ucf);
    if (!xdc) return;
    await vscode.window.showTextDocument(xdc, { viewColumn: vscode.ViewColumn.Beside, preview: false });
    // Without a button the editor would cut the summary to one line.
    void vscode.window
      .showInformationMessage(converted.summary, "Show Problems")
      .then((answer) => answer && vscode.commands.executeCommand("workbench.actions.view.problems"));
  },
};

/** A new file beside the UCF. One that is there already changes only if the user says so, and is left unsaved. */
async function documentFor(content: string, ucf: vscode.TextDocument): Promise<vscode.TextDocument | undefined> {
  const untitled = (): Thenable<vscode.TextDocument> => vscode.workspace.openTextDocument({ language: "xdc", content });
  if (ucf.isUntitled) return untitled();
  const target = ucf.uri.with({ path: `${ucf.uri.path.replace(UCF_EXTENSION, "")}.xdc` });
  const edit = new vscode.WorkspaceEdit();
  if (await vscode.workspace.fs.stat(target).then(Boolean, () => false)) {
    const question = `${vscode.workspace.asRelativePath(target)} already exists.`;
    const detail = "Replacing its text can be undone, and nothing is saved until you save it.";
    const answer = await vscode.window.showWarningMessage(question, { modal: true, detail }, KEEP_BOTH, REPLACE);
    if (answer !== REPLACE) return answer && untitled();
    const { lineCount } = await vscode.workspace.openTextDocument(target);
    edit.replace(target, new vscode.Range(0, 0, lineCount, 0), content);
  } else edit.createFile(target, { overwrite: false, contents: Buffer.from(content) });
  // The folder may be read-only, and the work must not be lost.
  return (await vscode.workspace.applyEdit(edit)) ? vscode.workspace.openTextDocument(target) : untitled();
}
