/** Finds a thermal device's parameters from a log of its temperature and power. */
package hems.study.fit;
