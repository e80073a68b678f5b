/** The workloads that {@code sextant benchmark} times, alone or beside another generator. */
package org.sextant.validation.internal.benchmark;
