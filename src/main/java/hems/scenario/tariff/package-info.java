/** The grid connection, its prices and its other charges. */
package hems.scenario.tariff;
