/** What is to be planned, as immutable records. Power is in kW and energy in kWh throughout. */
package hems.scenario;
