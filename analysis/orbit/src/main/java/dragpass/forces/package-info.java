/**
 * The forces on an orbiter of Mars, and the integration of its orbit under them. Start with
 * {@link dragpass.forces.Forces}, then {@link dragpass.forces.Stretch}.
 */
package dragpass.forces;
