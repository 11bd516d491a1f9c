/**
 */
package org.retroflux.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.Crack;
import org.retroflux.model.Defect;
import org.retroflux.model.Design;
import org.retroflux.model.Discharge;
import org.retroflux.model.Geometry;
import org.retroflux.model.InitialState;
import org.retroflux.model.Interface;
import org.retroflux.model.LoadCase;
import org.retroflux.model.Material;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Scan;
import org.retroflux.model.Sensor;
import org.retroflux.model.Source;
import org.retroflux.model.Study;
import org.retroflux.model.UncertainInput;
import org.retroflux.model.Water;
import org.retroflux.model.Wave;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Case</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getTitle <em>Title</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getPhysics <em>Physics</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getGeometry <em>Geometry</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getMaterials <em>Materials</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getCracks <em>Cracks</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getWave <em>Wave</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getWater <em>Water</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getInitial <em>Initial</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getBoundaries <em>Boundaries</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getInterfaces <em>Interfaces</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getUncertainInputs <em>Uncertain Inputs</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getSources <em>Sources</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getDischarges <em>Discharges</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getDefects <em>Defects</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getSensors <em>Sensors</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getScans <em>Scans</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getRecords <em>Records</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getLoadCases <em>Load Cases</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getStudy <em>Study</em>}</li>
 *   <li>{@link org.retroflux.model.impl.CaseImpl#getDesign <em>Design</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CaseImpl extends MinimalEObjectImpl.Container implements Case {
	/**
	 * The default value of the '{@link #getTitle() <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTitle()
	 * @generated
	 * @ordered
	 */
	protected static final String TITLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTitle() <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTitle()
	 * @generated
	 * @ordered
	 */
	protected String title = TITLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected String notes = NOTES_EDEFAULT;

	/**
	 * The default value of the '{@link #getPhysics() <em>Physics</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhysics()
	 * @generated
	 * @ordered
	 */
	protected static final PhysicsKind PHYSICS_EDEFAULT = PhysicsKind.HEAT;

	/**
	 * The cached value of the '{@link #getPhysics() <em>Physics</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhysics()
	 * @generated
	 * @ordered
	 */
	protected PhysicsKind physics = PHYSICS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getGeometry() <em>Geometry</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGeometry()
	 * @generated
	 * @ordered
	 */
	protected Geometry geometry;

	/**
	 * The cached value of the '{@link #getMaterials() <em>Materials</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterials()
	 * @generated
	 * @ordered
	 */
	protected EList<Material> materials;

	/**
	 * The cached value of the '{@link #getCracks() <em>Cracks</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCracks()
	 * @generated
	 * @ordered
	 */
	protected EList<Crack> cracks;

	/**
	 * The cached value of the '{@link #getWave() <em>Wave</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWave()
	 * @generated
	 * @ordered
	 */
	protected Wave wave;

	/**
	 * The cached value of the '{@link #getWater() <em>Water</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWater()
	 * @generated
	 * @ordered
	 */
	protected Water water;

	/**
	 * The cached value of the '{@link #getInitial() <em>Initial</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInitial()
	 * @generated
	 * @ordered
	 */
	protected InitialState initial;

	/**
	 * The cached value of the '{@link #getBoundaries() <em>Boundaries</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoundaries()
	 * @generated
	 * @ordered
	 */
	protected EList<Boundary> boundaries;

	/**
	 * The cached value of the '{@link #getInterfaces() <em>Interfaces</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInterfaces()
	 * @generated
	 * @ordered
	 */
	protected EList<Interface> interfaces;

	/**
	 * The cached value of the '{@link #getUncertainInputs() <em>Uncertain Inputs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUncertainInputs()
	 * @generated
	 * @ordered
	 */
	protected EList<UncertainInput> uncertainInputs;

	/**
	 * The cached value of the '{@link #getSources() <em>Sources</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSources()
	 * @generated
	 * @ordered
	 */
	protected EList<Source> sources;

	/**
	 * The cached value of the '{@link #getDischarges() <em>Discharges</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDischarges()
	 * @generated
	 * @ordered
	 */
	protected EList<Discharge> discharges;

	/**
	 * The cached value of the '{@link #getDefects() <em>Defects</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDefects()
	 * @generated
	 * @ordered
	 */
	protected EList<Defect> defects;

	/**
	 * The cached value of the '{@link #getSensors() <em>Sensors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSensors()
	 * @generated
	 * @ordered
	 */
	protected EList<Sensor> sensors;

	/**
	 * The cached value of the '{@link #getScans() <em>Scans</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScans()
	 * @generated
	 * @ordered
	 */
	protected EList<Scan> scans;

	/**
	 * The cached value of the '{@link #getRecords() <em>Records</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRecords()
	 * @generated
	 * @ordered
	 */
	protected EList<RecordFile> records;

	/**
	 * The cached value of the '{@link #getLoadCases() <em>Load Cases</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadCases()
	 * @generated
	 * @ordered
	 */
	protected EList<LoadCase> loadCases;

	/**
	 * The cached value of the '{@link #getStudy() <em>Study</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStudy()
	 * @generated
	 * @ordered
	 */
	protected Study study;

	/**
	 * The cached value of the '{@link #getDesign() <em>Design</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDesign()
	 * @generated
	 * @ordered
	 */
	protected Design design;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CaseImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.CASE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTitle() {
		return title;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTitle(String newTitle) {
		String oldTitle = title;
		title = newTitle;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__TITLE, oldTitle, title));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNotes() {
		return notes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNotes(String newNotes) {
		String oldNotes = notes;
		notes = newNotes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__NOTES, oldNotes, notes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PhysicsKind getPhysics() {
		return physics;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhysics(PhysicsKind newPhysics) {
		PhysicsKind oldPhysics = physics;
		physics = newPhysics == null ? PHYSICS_EDEFAULT : newPhysics;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__PHYSICS, oldPhysics, physics));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Geometry getGeometry() {
		return geometry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetGeometry(Geometry newGeometry, NotificationChain msgs) {
		Geometry oldGeometry = geometry;
		geometry = newGeometry;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__GEOMETRY, oldGeometry, newGeometry);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGeometry(Geometry newGeometry) {
		if (newGeometry != geometry) {
			NotificationChain msgs = null;
			if (geometry != null)
				msgs = ((InternalEObject)geometry).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__GEOMETRY, null, msgs);
			if (newGeometry != null)
				msgs = ((InternalEObject)newGeometry).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__GEOMETRY, null, msgs);
			msgs = basicSetGeometry(newGeometry, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__GEOMETRY, newGeometry, newGeometry));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Material> getMaterials() {
		if (materials == null) {
			materials = new EObjectContainmentEList<Material>(Material.class, this, RfxPackage.CASE__MATERIALS);
		}
		return materials;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Crack> getCracks() {
		if (cracks == null) {
			cracks = new EObjectContainmentEList<Crack>(Crack.class, this, RfxPackage.CASE__CRACKS);
		}
		return cracks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Wave getWave() {
		return wave;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetWave(Wave newWave, NotificationChain msgs) {
		Wave oldWave = wave;
		wave = newWave;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__WAVE, oldWave, newWave);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWave(Wave newWave) {
		if (newWave != wave) {
			NotificationChain msgs = null;
			if (wave != null)
				msgs = ((InternalEObject)wave).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__WAVE, null, msgs);
			if (newWave != null)
				msgs = ((InternalEObject)newWave).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__WAVE, null, msgs);
			msgs = basicSetWave(newWave, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__WAVE, newWave, newWave));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Water getWater() {
		return water;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetWater(Water newWater, NotificationChain msgs) {
		Water oldWater = water;
		water = newWater;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__WATER, oldWater, newWater);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWater(Water newWater) {
		if (newWater != water) {
			NotificationChain msgs = null;
			if (water != null)
				msgs = ((InternalEObject)water).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__WATER, null, msgs);
			if (newWater != null)
				msgs = ((InternalEObject)newWater).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__WATER, null, msgs);
			msgs = basicSetWater(newWater, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__WATER, newWater, newWater));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public InitialState getInitial() {
		return initial;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetInitial(InitialState newInitial, NotificationChain msgs) {
		InitialState oldInitial = initial;
		initial = newInitial;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__INITIAL, oldInitial, newInitial);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInitial(InitialState newInitial) {
		if (newInitial != initial) {
			NotificationChain msgs = null;
			if (initial != null)
				msgs = ((InternalEObject)initial).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__INITIAL, null, msgs);
			if (newInitial != null)
				msgs = ((InternalEObject)newInitial).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__INITIAL, null, msgs);
			msgs = basicSetInitial(newInitial, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__INITIAL, newInitial, newInitial));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Boundary> getBoundaries() {
		if (boundaries == null) {
			boundaries = new EObjectContainmentEList<Boundary>(Boundary.class, this, RfxPackage.CASE__BOUNDARIES);
		}
		return boundaries;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Interface> getInterfaces() {
		if (interfaces == null) {
			interfaces = new EObjectContainmentEList<Interface>(Interface.class, this, RfxPackage.CASE__INTERFACES);
		}
		return interfaces;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<UncertainInput> getUncertainInputs() {
		if (uncertainInputs == null) {
			uncertainInputs = new EObjectContainmentEList<UncertainInput>(UncertainInput.class, this, RfxPackage.CASE__UNCERTAIN_INPUTS);
		}
		return uncertainInputs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Source> getSources() {
		if (sources == null) {
			sources = new EObjectContainmentEList<Source>(Source.class, this, RfxPackage.CASE__SOURCES);
		}
		return sources;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Discharge> getDischarges() {
		if (discharges == null) {
			discharges = new EObjectContainmentEList<Discharge>(Discharge.class, this, RfxPackage.CASE__DISCHARGES);
		}
		return discharges;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Defect> getDefects() {
		if (defects == null) {
			defects = new EObjectContainmentEList<Defect>(Defect.class, this, RfxPackage.CASE__DEFECTS);
		}
		return defects;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Sensor> getSensors() {
		if (sensors == null) {
			sensors = new EObjectContainmentEList<Sensor>(Sensor.class, this, RfxPackage.CASE__SENSORS);
		}
		return sensors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Scan> getScans() {
		if (scans == null) {
			scans = new EObjectContainmentEList<Scan>(Scan.class, this, RfxPackage.CASE__SCANS);
		}
		return scans;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<RecordFile> getRecords() {
		if (records == null) {
			records = new EObjectContainmentEList<RecordFile>(RecordFile.class, this, RfxPackage.CASE__RECORDS);
		}
		return records;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<LoadCase> getLoadCases() {
		if (loadCases == null) {
			loadCases = new EObjectContainmentEList<LoadCase>(LoadCase.class, this, RfxPackage.CASE__LOAD_CASES);
		}
		return loadCases;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Study getStudy() {
		return study;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetStudy(Study newStudy, NotificationChain msgs) {
		Study oldStudy = study;
		study = newStudy;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__STUDY, oldStudy, newStudy);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStudy(Study newStudy) {
		if (newStudy != study) {
			NotificationChain msgs = null;
			if (study != null)
				msgs = ((InternalEObject)study).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__STUDY, null, msgs);
			if (newStudy != null)
				msgs = ((InternalEObject)newStudy).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__STUDY, null, msgs);
			msgs = basicSetStudy(newStudy, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__STUDY, newStudy, newStudy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Design getDesign() {
		return design;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDesign(Design newDesign, NotificationChain msgs) {
		Design oldDesign = design;
		design = newDesign;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__DESIGN, oldDesign, newDesign);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDesign(Design newDesign) {
		if (newDesign != design) {
			NotificationChain msgs = null;
			if (design != null)
				msgs = ((InternalEObject)design).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__DESIGN, null, msgs);
			if (newDesign != null)
				msgs = ((InternalEObject)newDesign).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - RfxPackage.CASE__DESIGN, null, msgs);
			msgs = basicSetDesign(newDesign, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CASE__DESIGN, newDesign, newDesign));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.CASE__GEOMETRY:
				return basicSetGeometry(null, msgs);
			case RfxPackage.CASE__MATERIALS:
				return ((InternalEList<?>)getMaterials()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__CRACKS:
				return ((InternalEList<?>)getCracks()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__WAVE:
				return basicSetWave(null, msgs);
			case RfxPackage.CASE__WATER:
				return basicSetWater(null, msgs);
			case RfxPackage.CASE__INITIAL:
				return basicSetInitial(null, msgs);
			case RfxPackage.CASE__BOUNDARIES:
				return ((InternalEList<?>)getBoundaries()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__INTERFACES:
				return ((InternalEList<?>)getInterfaces()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__UNCERTAIN_INPUTS:
				return ((InternalEList<?>)getUncertainInputs()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__SOURCES:
				return ((InternalEList<?>)getSources()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__DISCHARGES:
				return ((InternalEList<?>)getDischarges()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__DEFECTS:
				return ((InternalEList<?>)getDefects()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__SENSORS:
				return ((InternalEList<?>)getSensors()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__SCANS:
				return ((InternalEList<?>)getScans()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__RECORDS:
				return ((InternalEList<?>)getRecords()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__LOAD_CASES:
				return ((InternalEList<?>)getLoadCases()).basicRemove(otherEnd, msgs);
			case RfxPackage.CASE__STUDY:
				return basicSetStudy(null, msgs);
			case RfxPackage.CASE__DESIGN:
				return basicSetDesign(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.CASE__TITLE:
				return getTitle();
			case RfxPackage.CASE__NOTES:
				return getNotes();
			case RfxPackage.CASE__PHYSICS:
				return getPhysics();
			case RfxPackage.CASE__GEOMETRY:
				return getGeometry();
			case RfxPackage.CASE__MATERIALS:
				return getMaterials();
			case RfxPackage.CASE__CRACKS:
				return getCracks();
			case RfxPackage.CASE__WAVE:
				return getWave();
			case RfxPackage.CASE__WATER:
				return getWater();
			case RfxPackage.CASE__INITIAL:
				return getInitial();
			case RfxPackage.CASE__BOUNDARIES:
				return getBoundaries();
			case RfxPackage.CASE__INTERFACES:
				return getInterfaces();
			case RfxPackage.CASE__UNCERTAIN_INPUTS:
				return getUncertainInputs();
			case RfxPackage.CASE__SOURCES:
				return getSources();
			case RfxPackage.CASE__DISCHARGES:
				return getDischarges();
			case RfxPackage.CASE__DEFECTS:
				return getDefects();
			case RfxPackage.CASE__SENSORS:
				return getSensors();
			case RfxPackage.CASE__SCANS:
				return getScans();
			case RfxPackage.CASE__RECORDS:
				return getRecords();
			case RfxPackage.CASE__LOAD_CASES:
				return getLoadCases();
			case RfxPackage.CASE__STUDY:
				return getStudy();
			case RfxPackage.CASE__DESIGN:
				return getDesign();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RfxPackage.CASE__TITLE:
				setTitle((String)newValue);
				return;
			case RfxPackage.CASE__NOTES:
				setNotes((String)newValue);
				return;
			case RfxPackage.CASE__PHYSICS:
				setPhysics((PhysicsKind)newValue);
				return;
			case RfxPackage.CASE__GEOMETRY:
				setGeometry((Geometry)newValue);
				return;
			case RfxPackage.CASE__MATERIALS:
				getMaterials().clear();
				getMaterials().addAll((Collection<? extends Material>)newValue);
				return;
			case RfxPackage.CASE__CRACKS:
				getCracks().clear();
				getCracks().addAll((Collection<? extends Crack>)newValue);
				return;
			case RfxPackage.CASE__WAVE:
				setWave((Wave)newValue);
				return;
			case RfxPackage.CASE__WATER:
				setWater((Water)newValue);
				return;
			case RfxPackage.CASE__INITIAL:
				setInitial((InitialState)newValue);
				return;
			case RfxPackage.CASE__BOUNDARIES:
				getBoundaries().clear();
				getBoundaries().addAll((Collection<? extends Boundary>)newValue);
				return;
			case RfxPackage.CASE__INTERFACES:
				getInterfaces().clear();
				getInterfaces().addAll((Collection<? extends Interface>)newValue);
				return;
			case RfxPackage.CASE__UNCERTAIN_INPUTS:
				getUncertainInputs().clear();
				getUncertainInputs().addAll((Collection<? extends UncertainInput>)newValue);
				return;
			case RfxPackage.CASE__SOURCES:
				getSources().clear();
				getSources().addAll((Collection<? extends Source>)newValue);
				return;
			case RfxPackage.CASE__DISCHARGES:
				getDischarges().clear();
				getDischarges().addAll((Collection<? extends Discharge>)newValue);
				return;
			case RfxPackage.CASE__DEFECTS:
				getDefects().clear();
				getDefects().addAll((Collection<? extends Defect>)newValue);
				return;
			case RfxPackage.CASE__SENSORS:
				getSensors().clear();
				getSensors().addAll((Collection<? extends Sensor>)newValue);
				return;
			case RfxPackage.CASE__SCANS:
				getScans().clear();
				getScans().addAll((Collection<? extends Scan>)newValue);
				return;
			case RfxPackage.CASE__RECORDS:
				getRecords().clear();
				getRecords().addAll((Collection<? extends RecordFile>)newValue);
				return;
			case RfxPackage.CASE__LOAD_CASES:
				getLoadCases().clear();
				getLoadCases().addAll((Collection<? extends LoadCase>)newValue);
				return;
			case RfxPackage.CASE__STUDY:
				setStudy((Study)newValue);
				return;
			case RfxPackage.CASE__DESIGN:
				setDesign((Design)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case RfxPackage.CASE__TITLE:
				setTitle(TITLE_EDEFAULT);
				return;
			case RfxPackage.CASE__NOTES:
				setNotes(NOTES_EDEFAULT);
				return;
			case RfxPackage.CASE__PHYSICS:
				setPhysics(PHYSICS_EDEFAULT);
				return;
			case RfxPackage.CASE__GEOMETRY:
				setGeometry((Geometry)null);
				return;
			case RfxPackage.CASE__MATERIALS:
				getMaterials().clear();
				return;
			case RfxPackage.CASE__CRACKS:
				getCracks().clear();
				return;
			case RfxPackage.CASE__WAVE:
				setWave((Wave)null);
				return;
			case RfxPackage.CASE__WATER:
				setWater((Water)null);
				return;
			case RfxPackage.CASE__INITIAL:
				setInitial((InitialState)null);
				return;
			case RfxPackage.CASE__BOUNDARIES:
				getBoundaries().clear();
				return;
			case RfxPackage.CASE__INTERFACES:
				getInterfaces().clear();
				return;
			case RfxPackage.CASE__UNCERTAIN_INPUTS:
				getUncertainInputs().clear();
				return;
			case RfxPackage.CASE__SOURCES:
				getSources().clear();
				return;
			case RfxPackage.CASE__DISCHARGES:
				getDischarges().clear();
				return;
			case RfxPackage.CASE__DEFECTS:
				getDefects().clear();
				return;
			case RfxPackage.CASE__SENSORS:
				getSensors().clear();
				return;
			case RfxPackage.CASE__SCANS:
				getScans().clear();
				return;
			case RfxPackage.CASE__RECORDS:
				getRecords().clear();
				return;
			case RfxPackage.CASE__LOAD_CASES:
				getLoadCases().clear();
				return;
			case RfxPackage.CASE__STUDY:
				setStudy((Study)null);
				return;
			case RfxPackage.CASE__DESIGN:
				setDesign((Design)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case RfxPackage.CASE__TITLE:
				return TITLE_EDEFAULT == null ? title != null : !TITLE_EDEFAULT.equals(title);
			case RfxPackage.CASE__NOTES:
				return NOTES_EDEFAULT == null ? notes != null : !NOTES_EDEFAULT.equals(notes);
			case RfxPackage.CASE__PHYSICS:
				return physics != PHYSICS_EDEFAULT;
			case RfxPackage.CASE__GEOMETRY:
				return geometry != null;
			case RfxPackage.CASE__MATERIALS:
				return materials != null && !materials.isEmpty();
			case RfxPackage.CASE__CRACKS:
				return cracks != null && !cracks.isEmpty();
			case RfxPackage.CASE__WAVE:
				return wave != null;
			case RfxPackage.CASE__WATER:
				return water != null;
			case RfxPackage.CASE__INITIAL:
				return initial != null;
			case RfxPackage.CASE__BOUNDARIES:
				return boundaries != null && !boundaries.isEmpty();
			case RfxPackage.CASE__INTERFACES:
				return interfaces != null && !interfaces.isEmpty();
			case RfxPackage.CASE__UNCERTAIN_INPUTS:
				return uncertainInputs != null && !uncertainInputs.isEmpty();
			case RfxPackage.CASE__SOURCES:
				return sources != null && !sources.isEmpty();
			case RfxPackage.CASE__DISCHARGES:
				return discharges != null && !discharges.isEmpty();
			case RfxPackage.CASE__DEFECTS:
				return defects != null && !defects.isEmpty();
			case RfxPackage.CASE__SENSORS:
				return sensors != null && !sensors.isEmpty();
			case RfxPackage.CASE__SCANS:
				return scans != null && !scans.isEmpty();
			case RfxPackage.CASE__RECORDS:
				return records != null && !records.isEmpty();
			case RfxPackage.CASE__LOAD_CASES:
				return loadCases != null && !loadCases.isEmpty();
			case RfxPackage.CASE__STUDY:
				return study != null;
			case RfxPackage.CASE__DESIGN:
				return design != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (title: ");
		result.append(title);
		result.append(", notes: ");
		result.append(notes);
		result.append(", physics: ");
		result.append(physics);
		result.append(')');
		return result.toString();
	}

} //CaseImpl
