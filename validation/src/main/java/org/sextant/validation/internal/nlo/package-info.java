/** The checks of NLO merging: its first-order term, its rates, and the veto on POWHEG's hardness. */
package org.sextant.validation.internal.nlo;
