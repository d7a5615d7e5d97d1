/**
 * Marks which public types a program may rely on. Start with {@link dragpass.api.Internal}: whatever is public and does
 * not carry it keeps working in every later release.
 */
package dragpass.api;
