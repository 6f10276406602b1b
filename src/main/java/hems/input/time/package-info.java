/** Clock times, lengths, days and ranges as people write them, laid onto a plan's calendar. */
package hems.input.time;
