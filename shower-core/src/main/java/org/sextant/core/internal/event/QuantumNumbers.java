package org.sextant.core.internal.event;

/**
 * What is known of a particle beyond the Standard Model, in the terms of a parameter card's QNUMBERS block.
 *
 * @param spinStates 2 s + 1
 * @param colours the dimension of its colour representation: 1, 3, 6 or 8
 */
public record QuantumNumbers(int spinStates, int colours) {}
