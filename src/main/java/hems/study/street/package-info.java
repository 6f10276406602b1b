/** A batch's runs as the homes behind one feeder: their sum, and their plans within its limit. */
package hems.study.street;
