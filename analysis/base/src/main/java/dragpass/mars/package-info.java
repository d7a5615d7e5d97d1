/**
 * The planet: its constants, shape and rotation, its Sun, and orbits about it. Start with {@link dragpass.mars.Mars},
 * then {@link dragpass.mars.Elements} and {@link dragpass.mars.Place}.
 */
package dragpass.mars;
