/**
 * Recognises whatever the user opens, and reads campaign folders and density series. Start with
 * {@link dragpass.input.Inputs}.
 */
package dragpass.input;
