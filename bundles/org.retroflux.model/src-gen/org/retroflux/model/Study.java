/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How the case is run. Times count from the first reading.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Study#getMethod <em>Method</em>}</li>
 *   <li>{@link org.retroflux.model.Study#isSteady <em>Steady</em>}</li>
 *   <li>{@link org.retroflux.model.Study#getEstimate <em>Estimate</em>}</li>
 *   <li>{@link org.retroflux.model.Study#getStartTime <em>Start Time</em>}</li>
 *   <li>{@link org.retroflux.model.Study#getEndTime <em>End Time</em>}</li>
 *   <li>{@link org.retroflux.model.Study#getTimeStep <em>Time Step</em>}</li>
 *   <li>{@link org.retroflux.model.Study#getScheme <em>Scheme</em>}</li>
 *   <li>{@link org.retroflux.model.Study#getSnapshots <em>Snapshots</em>}</li>
 *   <li>{@link org.retroflux.model.Study#getOptions <em>Options</em>}</li>
 *   <li>{@link org.retroflux.model.Study#getBudget <em>Budget</em>}</li>
 *   <li>{@link org.retroflux.model.Study#getDraws <em>Draws</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getStudy()
 * @generated
 */
public interface Study extends EObject {
	/**
	 * Returns the value of the '<em><b>Method</b></em>' attribute.
	 * The default value is <code>"auto"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of the inverse method.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Method</em>' attribute.
	 * @see #setMethod(String)
	 * @see org.retroflux.model.RfxPackage#getStudy_Method()
	 * @generated
	 */
	String getMethod();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Study#getMethod <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Method</em>' attribute.
	 * @see #getMethod()
	 * @generated
	 */
	void setMethod(String value);

	/**
	 * Returns the value of the '<em><b>Steady</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the body is in a steady state, so that time plays no part.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Steady</em>' attribute.
	 * @see #setSteady(boolean)
	 * @see org.retroflux.model.RfxPackage#getStudy_Steady()
	 * @generated
	 */
	boolean isSteady();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Study#isSteady <em>Steady</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Steady</em>' attribute.
	 * @see #isSteady()
	 * @generated
	 */
	void setSteady(boolean value);

	/**
	 * Returns the value of the '<em><b>Estimate</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.LoadCaseUse}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the load cases give one estimate together, or one each. By default they count together if the study is steady and no load case has an unknown of its own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Estimate</em>' attribute.
	 * @see org.retroflux.model.LoadCaseUse
	 * @see #setEstimate(LoadCaseUse)
	 * @see org.retroflux.model.RfxPackage#getStudy_Estimate()
	 * @generated
	 */
	LoadCaseUse getEstimate();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Study#getEstimate <em>Estimate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Estimate</em>' attribute.
	 * @see org.retroflux.model.LoadCaseUse
	 * @see #getEstimate()
	 * @generated
	 */
	void setEstimate(LoadCaseUse value);

	/**
	 * Returns the value of the '<em><b>Start Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Earlier readings are left out, and the initial state holds at this time.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start Time</em>' attribute.
	 * @see #setStartTime(Double)
	 * @see org.retroflux.model.RfxPackage#getStudy_StartTime()
	 * @generated
	 */
	Double getStartTime();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Study#getStartTime <em>Start Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start Time</em>' attribute.
	 * @see #getStartTime()
	 * @generated
	 */
	void setStartTime(Double value);

	/**
	 * Returns the value of the '<em><b>End Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Later readings are left out, and a simulation ends here.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>End Time</em>' attribute.
	 * @see #setEndTime(Double)
	 * @see org.retroflux.model.RfxPackage#getStudy_EndTime()
	 * @generated
	 */
	Double getEndTime();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Study#getEndTime <em>End Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>End Time</em>' attribute.
	 * @see #getEndTime()
	 * @generated
	 */
	void setEndTime(Double value);

	/**
	 * Returns the value of the '<em><b>Time Step</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time between the readings of a simulation; by default those of the record are taken.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time Step</em>' attribute.
	 * @see #setTimeStep(Double)
	 * @see org.retroflux.model.RfxPackage#getStudy_TimeStep()
	 * @generated
	 */
	Double getTimeStep();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Study#getTimeStep <em>Time Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time Step</em>' attribute.
	 * @see #getTimeStep()
	 * @generated
	 */
	void setTimeStep(Double value);

	/**
	 * Returns the value of the '<em><b>Scheme</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.TimeScheme}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How a simulation of heat in a meshed body steps in time. A named scheme takes one step from each reading to the next, whatever the error, as to compare with another code.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scheme</em>' attribute.
	 * @see org.retroflux.model.TimeScheme
	 * @see #setScheme(TimeScheme)
	 * @see org.retroflux.model.RfxPackage#getStudy_Scheme()
	 * @generated
	 */
	TimeScheme getScheme();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Study#getScheme <em>Scheme</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scheme</em>' attribute.
	 * @see org.retroflux.model.TimeScheme
	 * @see #getScheme()
	 * @generated
	 */
	void setScheme(TimeScheme value);

	/**
	 * Returns the value of the '<em><b>Snapshots</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * At how many times the temperature of a whole meshed body is kept; by default 21. With 1 it is kept only at the end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Snapshots</em>' attribute.
	 * @see #setSnapshots(Integer)
	 * @see org.retroflux.model.RfxPackage#getStudy_Snapshots()
	 * @generated
	 */
	Integer getSnapshots();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Study#getSnapshots <em>Snapshots</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Snapshots</em>' attribute.
	 * @see #getSnapshots()
	 * @generated
	 */
	void setSnapshots(Integer value);

	/**
	 * Returns the value of the '<em><b>Options</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.MethodOption}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The options of the method that are not left to it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Options</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getStudy_Options()
	 * @generated
	 */
	EList<MethodOption> getOptions();

	/**
	 * Returns the value of the '<em><b>Budget</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.BudgetKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How tolerances are carried into the band: by one more solution for each, by many solutions with all drawn at random, or not at all.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Budget</em>' attribute.
	 * @see org.retroflux.model.BudgetKind
	 * @see #setBudget(BudgetKind)
	 * @see org.retroflux.model.RfxPackage#getStudy_Budget()
	 * @generated
	 */
	BudgetKind getBudget();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Study#getBudget <em>Budget</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Budget</em>' attribute.
	 * @see org.retroflux.model.BudgetKind
	 * @see #getBudget()
	 * @generated
	 */
	void setBudget(BudgetKind value);

	/**
	 * Returns the value of the '<em><b>Draws</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of solutions of a Monte Carlo budget; by default 200.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Draws</em>' attribute.
	 * @see #setDraws(Integer)
	 * @see org.retroflux.model.RfxPackage#getStudy_Draws()
	 * @generated
	 */
	Integer getDraws();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Study#getDraws <em>Draws</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Draws</em>' attribute.
	 * @see #getDraws()
	 * @generated
	 */
	void setDraws(Integer value);

} // Study
