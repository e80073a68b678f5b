/**
 * What all checks share: their context, their verdicts, the rule for when numbers agree, and the page that shows them.
 */
package org.sextant.validation.internal.check;
