/**
 * Asks how an input is to be read, when its files do not say. Start with {@link dragpass.importing.Imports}, then
 * {@link dragpass.importing.ImportDialog}.
 */
package dragpass.importing;
