/**
 * Turns the accelerometer volumes in NASA's archives into passes, and settles the conventions that they leave unsaid.
 * Start with {@link dragpass.archive.Volume}, then {@link dragpass.archive.RawFolder} and
 * {@link dragpass.archive.ProfileProduct}.
 */
package dragpass.archive;
