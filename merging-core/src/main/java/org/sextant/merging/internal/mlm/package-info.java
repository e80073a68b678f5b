/** Takes the couplings and densities of MLM matching out of the weights of MadGraph's events. */
package org.sextant.merging.internal.mlm;
