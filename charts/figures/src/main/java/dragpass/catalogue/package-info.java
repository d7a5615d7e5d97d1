/**
 * Lists every figure by name, for the window and the command line alike. Start with
 * {@link dragpass.catalogue.Catalogue}.
 */
package dragpass.catalogue;
