export { inputsOf, mainInput, targetInput, type Input, type InputTexts } from '../saved-previews/inputs';
export { directionOf, ERROR_STYLES, HTTP_METHODS, type PreviewOptions } from '../saved-previews/options';
export { readOptionsFile } from '../saved-previews/options-file';
export {
  inputPath,
  loadSavedPreview,
  nameFault,
  optionsPath,
  optionsSuffix,
  savedPreviewFiles,
  savedPreviewsFolder,
} from '../saved-previews/saved-preview';
