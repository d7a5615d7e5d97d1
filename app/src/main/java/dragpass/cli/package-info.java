/** The {@code dragpass} command, with a class for each subcommand. Start with {@link dragpass.cli.Main}. */
package dragpass.cli;
