/** Instants on a uniform scale, and their UTC across leap seconds. Start with {@link dragpass.time.Epoch}. */
package dragpass.time;
