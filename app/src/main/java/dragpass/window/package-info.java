/**
 * Assembles the main window from its menus, pass list, tabs and inspector. Start with {@link dragpass.window.Launcher},
 * then {@link dragpass.window.MainWindow}.
 */
package dragpass.window;
