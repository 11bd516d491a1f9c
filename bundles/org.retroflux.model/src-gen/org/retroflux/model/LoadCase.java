/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Load Case</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One experiment of several. What it states replaces its counterpart in the case: the initial state, the boundary on the same face, the source or scan of the same name, and the records.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.LoadCase#getWave <em>Wave</em>}</li>
 *   <li>{@link org.retroflux.model.LoadCase#getInitial <em>Initial</em>}</li>
 *   <li>{@link org.retroflux.model.LoadCase#getBoundaries <em>Boundaries</em>}</li>
 *   <li>{@link org.retroflux.model.LoadCase#getSources <em>Sources</em>}</li>
 *   <li>{@link org.retroflux.model.LoadCase#getScans <em>Scans</em>}</li>
 *   <li>{@link org.retroflux.model.LoadCase#getRecords <em>Records</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getLoadCase()
 * @generated
 */
public interface LoadCase extends Named {
	/**
	 * Returns the value of the '<em><b>Wave</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Replaces the wave of the case.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wave</em>' containment reference.
	 * @see #setWave(Wave)
	 * @see org.retroflux.model.RfxPackage#getLoadCase_Wave()
	 * @generated
	 */
	Wave getWave();

	/**
	 * Sets the value of the '{@link org.retroflux.model.LoadCase#getWave <em>Wave</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wave</em>' containment reference.
	 * @see #getWave()
	 * @generated
	 */
	void setWave(Wave value);

	/**
	 * Returns the value of the '<em><b>Initial</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The state at the start of this experiment.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Initial</em>' containment reference.
	 * @see #setInitial(InitialState)
	 * @see org.retroflux.model.RfxPackage#getLoadCase_Initial()
	 * @generated
	 */
	InitialState getInitial();

	/**
	 * Sets the value of the '{@link org.retroflux.model.LoadCase#getInitial <em>Initial</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Initial</em>' containment reference.
	 * @see #getInitial()
	 * @generated
	 */
	void setInitial(InitialState value);

	/**
	 * Returns the value of the '<em><b>Boundaries</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Boundary}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The conditions of this experiment.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Boundaries</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getLoadCase_Boundaries()
	 * @generated
	 */
	EList<Boundary> getBoundaries();

	/**
	 * Returns the value of the '<em><b>Sources</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Source}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The sources of this experiment.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sources</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getLoadCase_Sources()
	 * @generated
	 */
	EList<Source> getSources();

	/**
	 * Returns the value of the '<em><b>Scans</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Scan}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The scans of this experiment.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scans</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getLoadCase_Scans()
	 * @generated
	 */
	EList<Scan> getScans();

	/**
	 * Returns the value of the '<em><b>Records</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.RecordFile}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The measurements of this experiment.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Records</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getLoadCase_Records()
	 * @generated
	 */
	EList<RecordFile> getRecords();

} // LoadCase
