/** Reads stored results back, for the audit. */
package hems.study.saved;
