/**
 * Simulates campaigns and tracking arcs with known truth, for the samples and the tests. Start with
 * {@link dragpass.simulate.Simulation}, or {@link dragpass.simulate.MappingSimulation} for arcs.
 */
package dragpass.simulate;
