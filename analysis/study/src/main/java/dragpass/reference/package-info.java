/**
 * A reference profile of density, such as Mars-GRAM's, to scale to the passes. Start with
 * {@link dragpass.reference.ReferenceAtmosphere}.
 */
package dragpass.reference;
