/** CPLEX's LP format, with the spellings that SCIP, HiGHS, Gurobi, Pyomo and JuMP write. */
package org.ossbba.formats.lp;
