/** Runs a house through real history, planning again and again on what was known at the time. */
package hems.study.replay;
