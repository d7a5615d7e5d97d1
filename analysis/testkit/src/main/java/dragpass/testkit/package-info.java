/**
 * What the tests of every module share, and the product never sees. Start with {@link dragpass.testkit.ReferenceData},
 * the only way by which a test reaches a file outside the checkout.
 */
package dragpass.testkit;
