/**
 * Reads a navigation team's tables of periapses, to compare the accelerometer's passes with. No orbit is fitted here.
 * Start with {@link dragpass.navigation.NavigationFiles}.
 */
package dragpass.navigation;
