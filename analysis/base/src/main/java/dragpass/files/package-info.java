/**
 * What every reader and writer of files shares: atomic saves, checksums, progress and the version. Start with
 * {@link dragpass.files.InputException}, the one way in which bad input is reported.
 */
package dragpass.files;
