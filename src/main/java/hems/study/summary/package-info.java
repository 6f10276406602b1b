/** The figures and rows of a summary. */
package hems.study.summary;
