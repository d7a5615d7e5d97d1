/**
 * The Orbit drag tab: energy loss, orbit determination and the exosphere. Start with
 * {@link dragpass.orbittab.OrbitTab}.
 */
package dragpass.orbittab;
