/**
 * What the analyst chose, as one immutable value, and the file that keeps it. It holds no results. Start with
 * {@link dragpass.session.Session}, then {@link dragpass.session.SessionFile}.
 */
package dragpass.session;
