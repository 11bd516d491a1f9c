/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Case</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What is physical about one job. Values are SI, temperatures are in °C, and flux is positive into the body.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Case#getTitle <em>Title</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getPhysics <em>Physics</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getGeometry <em>Geometry</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getMaterials <em>Materials</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getCracks <em>Cracks</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getWave <em>Wave</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getWater <em>Water</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getInitial <em>Initial</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getBoundaries <em>Boundaries</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getInterfaces <em>Interfaces</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getUncertainInputs <em>Uncertain Inputs</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getSources <em>Sources</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getDischarges <em>Discharges</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getDefects <em>Defects</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getSensors <em>Sensors</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getScans <em>Scans</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getRecords <em>Records</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getLoadCases <em>Load Cases</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getStudy <em>Study</em>}</li>
 *   <li>{@link org.retroflux.model.Case#getDesign <em>Design</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getCase()
 * @generated
 */
public interface Case extends EObject {
	/**
	 * Returns the value of the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A short name for reports.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Title</em>' attribute.
	 * @see #setTitle(String)
	 * @see org.retroflux.model.RfxPackage#getCase_Title()
	 * @generated
	 */
	String getTitle();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Case#getTitle <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Title</em>' attribute.
	 * @see #getTitle()
	 * @generated
	 */
	void setTitle(String value);

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Free text, repeated in the report.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.retroflux.model.RfxPackage#getCase_Notes()
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Case#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

	/**
	 * Returns the value of the '<em><b>Physics</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.PhysicsKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What is modelled; by default the conduction of heat.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Physics</em>' attribute.
	 * @see org.retroflux.model.PhysicsKind
	 * @see #setPhysics(PhysicsKind)
	 * @see org.retroflux.model.RfxPackage#getCase_Physics()
	 * @generated
	 */
	PhysicsKind getPhysics();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Case#getPhysics <em>Physics</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Physics</em>' attribute.
	 * @see org.retroflux.model.PhysicsKind
	 * @see #getPhysics()
	 * @generated
	 */
	void setPhysics(PhysicsKind value);

	/**
	 * Returns the value of the '<em><b>Geometry</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The body.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Geometry</em>' containment reference.
	 * @see #setGeometry(Geometry)
	 * @see org.retroflux.model.RfxPackage#getCase_Geometry()
	 * @generated
	 */
	Geometry getGeometry();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Case#getGeometry <em>Geometry</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Geometry</em>' containment reference.
	 * @see #getGeometry()
	 * @generated
	 */
	void setGeometry(Geometry value);

	/**
	 * Returns the value of the '<em><b>Materials</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Material}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The materials that the geometry refers to.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Materials</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_Materials()
	 * @generated
	 */
	EList<Material> getMaterials();

	/**
	 * Returns the value of the '<em><b>Cracks</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Crack}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The cracks in the body, known or sought.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cracks</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_Cracks()
	 * @generated
	 */
	EList<Crack> getCracks();

	/**
	 * Returns the value of the '<em><b>Wave</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The wave that lights the cracks.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wave</em>' containment reference.
	 * @see #setWave(Wave)
	 * @see org.retroflux.model.RfxPackage#getCase_Wave()
	 * @generated
	 */
	Wave getWave();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Case#getWave <em>Wave</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wave</em>' containment reference.
	 * @see #getWave()
	 * @generated
	 */
	void setWave(Wave value);

	/**
	 * Returns the value of the '<em><b>Water</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The water that carries a substance, in a case of transport.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Water</em>' containment reference.
	 * @see #setWater(Water)
	 * @see org.retroflux.model.RfxPackage#getCase_Water()
	 * @generated
	 */
	Water getWater();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Case#getWater <em>Water</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Water</em>' containment reference.
	 * @see #getWater()
	 * @generated
	 */
	void setWater(Water value);

	/**
	 * Returns the value of the '<em><b>Initial</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The state at the start. Without it, the body starts uniformly at the mean of the first readings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Initial</em>' containment reference.
	 * @see #setInitial(InitialState)
	 * @see org.retroflux.model.RfxPackage#getCase_Initial()
	 * @generated
	 */
	InitialState getInitial();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Case#getInitial <em>Initial</em>}' containment reference.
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
	 * The conditions on the faces. A face without one is insulated.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Boundaries</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_Boundaries()
	 * @generated
	 */
	EList<Boundary> getBoundaries();

	/**
	 * Returns the value of the '<em><b>Interfaces</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Interface}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Lines inside the body that exchange heat or current with their surroundings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Interfaces</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_Interfaces()
	 * @generated
	 */
	EList<Interface> getInterfaces();

	/**
	 * Returns the value of the '<em><b>Uncertain Inputs</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.UncertainInput}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What scatters from one part or run to the next.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Uncertain Inputs</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_UncertainInputs()
	 * @generated
	 */
	EList<UncertainInput> getUncertainInputs();

	/**
	 * Returns the value of the '<em><b>Sources</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Source}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Heat released inside the body.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sources</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_Sources()
	 * @generated
	 */
	EList<Source> getSources();

	/**
	 * Returns the value of the '<em><b>Discharges</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Discharge}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A substance released into the water at points.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Discharges</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_Discharges()
	 * @generated
	 */
	EList<Discharge> getDischarges();

	/**
	 * Returns the value of the '<em><b>Defects</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Defect}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The inclusions, leaks and obstacles inside the body, known or sought.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Defects</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_Defects()
	 * @generated
	 */
	EList<Defect> getDefects();

	/**
	 * Returns the value of the '<em><b>Sensors</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Sensor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where readings are taken.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sensors</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_Sensors()
	 * @generated
	 */
	EList<Sensor> getSensors();

	/**
	 * Returns the value of the '<em><b>Scans</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Scan}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Readings at many points: profiles, pictures and films.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scans</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_Scans()
	 * @generated
	 */
	EList<Scan> getScans();

	/**
	 * Returns the value of the '<em><b>Records</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.RecordFile}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The files that hold the measurements.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Records</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_Records()
	 * @generated
	 */
	EList<RecordFile> getRecords();

	/**
	 * Returns the value of the '<em><b>Load Cases</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.LoadCase}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Several experiments on the same body.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Load Cases</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getCase_LoadCases()
	 * @generated
	 */
	EList<LoadCase> getLoadCases();

	/**
	 * Returns the value of the '<em><b>Study</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The method, its options and the time span.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Study</em>' containment reference.
	 * @see #setStudy(Study)
	 * @see org.retroflux.model.RfxPackage#getCase_Study()
	 * @generated
	 */
	Study getStudy();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Case#getStudy <em>Study</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Study</em>' containment reference.
	 * @see #getStudy()
	 * @generated
	 */
	void setStudy(Study value);

	/**
	 * Returns the value of the '<em><b>Design</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The plan of a test that is still to be made.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Design</em>' containment reference.
	 * @see #setDesign(Design)
	 * @see org.retroflux.model.RfxPackage#getCase_Design()
	 * @generated
	 */
	Design getDesign();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Case#getDesign <em>Design</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Design</em>' containment reference.
	 * @see #getDesign()
	 * @generated
	 */
	void setDesign(Design value);

} // Case
