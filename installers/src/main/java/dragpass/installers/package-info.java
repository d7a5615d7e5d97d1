/**
 * Builds the packages that carry their own Java, with the libraries' notices. Start with
 * {@link dragpass.installers.Packager}.
 */
package dragpass.installers;
