/**
 * The one model behind the window: the session, its undo history and the background work. It knows no controls. Start
 * with {@link dragpass.desk.Desk}, then {@link dragpass.desk.Documents}.
 */
package dragpass.desk;
