/**
 * The waves along one track: how far density departs from its smooth background, and at which wavelengths. Start at
 * {@link dragpass.ripple.Perturbation}; {@link dragpass.ripple.PassRipples} holds the numbers that tables report.
 */
package dragpass.ripple;
