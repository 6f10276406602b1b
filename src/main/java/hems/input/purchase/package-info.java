/** What devices cost to buy, and which of them a variant does without. */
package hems.input.purchase;
