/** The variants of a house, ranked by what each costs a year to buy and run. */
package hems.study.compare;
