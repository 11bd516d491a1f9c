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

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.retroflux.model.Boundary;
import org.retroflux.model.InitialState;
import org.retroflux.model.LoadCase;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Scan;
import org.retroflux.model.Source;
import org.retroflux.model.Wave;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Load Case</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.LoadCaseImpl#getWave <em>Wave</em>}</li>
 *   <li>{@link org.retroflux.model.impl.LoadCaseImpl#getInitial <em>Initial</em>}</li>
 *   <li>{@link org.retroflux.model.impl.LoadCaseImpl#getBoundaries <em>Boundaries</em>}</li>
 *   <li>{@link org.retroflux.model.impl.LoadCaseImpl#getSources <em>Sources</em>}</li>
 *   <li>{@link org.retroflux.model.impl.LoadCaseImpl#getScans <em>Scans</em>}</li>
 *   <li>{@link org.retroflux.model.impl.LoadCaseImpl#getRecords <em>Records</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LoadCaseImpl extends NamedImpl implements LoadCase {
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
	 * The cached value of the '{@link #getSources() <em>Sources</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSources()
	 * @generated
	 * @ordered
	 */
	protected EList<Source> sources;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LoadCaseImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.LOAD_CASE;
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, RfxPackage.LOAD_CASE__WAVE, oldWave, newWave);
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
				msgs = ((InternalEObject)wave).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - RfxPackage.LOAD_CASE__WAVE, null, msgs);
			if (newWave != null)
				msgs = ((InternalEObject)newWave).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - RfxPackage.LOAD_CASE__WAVE, null, msgs);
			msgs = basicSetWave(newWave, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.LOAD_CASE__WAVE, newWave, newWave));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, RfxPackage.LOAD_CASE__INITIAL, oldInitial, newInitial);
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
				msgs = ((InternalEObject)initial).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - RfxPackage.LOAD_CASE__INITIAL, null, msgs);
			if (newInitial != null)
				msgs = ((InternalEObject)newInitial).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - RfxPackage.LOAD_CASE__INITIAL, null, msgs);
			msgs = basicSetInitial(newInitial, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.LOAD_CASE__INITIAL, newInitial, newInitial));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Boundary> getBoundaries() {
		if (boundaries == null) {
			boundaries = new EObjectContainmentEList<Boundary>(Boundary.class, this, RfxPackage.LOAD_CASE__BOUNDARIES);
		}
		return boundaries;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Source> getSources() {
		if (sources == null) {
			sources = new EObjectContainmentEList<Source>(Source.class, this, RfxPackage.LOAD_CASE__SOURCES);
		}
		return sources;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Scan> getScans() {
		if (scans == null) {
			scans = new EObjectContainmentEList<Scan>(Scan.class, this, RfxPackage.LOAD_CASE__SCANS);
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
			records = new EObjectContainmentEList<RecordFile>(RecordFile.class, this, RfxPackage.LOAD_CASE__RECORDS);
		}
		return records;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.LOAD_CASE__WAVE:
				return basicSetWave(null, msgs);
			case RfxPackage.LOAD_CASE__INITIAL:
				return basicSetInitial(null, msgs);
			case RfxPackage.LOAD_CASE__BOUNDARIES:
				return ((InternalEList<?>)getBoundaries()).basicRemove(otherEnd, msgs);
			case RfxPackage.LOAD_CASE__SOURCES:
				return ((InternalEList<?>)getSources()).basicRemove(otherEnd, msgs);
			case RfxPackage.LOAD_CASE__SCANS:
				return ((InternalEList<?>)getScans()).basicRemove(otherEnd, msgs);
			case RfxPackage.LOAD_CASE__RECORDS:
				return ((InternalEList<?>)getRecords()).basicRemove(otherEnd, msgs);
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
			case RfxPackage.LOAD_CASE__WAVE:
				return getWave();
			case RfxPackage.LOAD_CASE__INITIAL:
				return getInitial();
			case RfxPackage.LOAD_CASE__BOUNDARIES:
				return getBoundaries();
			case RfxPackage.LOAD_CASE__SOURCES:
				return getSources();
			case RfxPackage.LOAD_CASE__SCANS:
				return getScans();
			case RfxPackage.LOAD_CASE__RECORDS:
				return getRecords();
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
			case RfxPackage.LOAD_CASE__WAVE:
				setWave((Wave)newValue);
				return;
			case RfxPackage.LOAD_CASE__INITIAL:
				setInitial((InitialState)newValue);
				return;
			case RfxPackage.LOAD_CASE__BOUNDARIES:
				getBoundaries().clear();
				getBoundaries().addAll((Collection<? extends Boundary>)newValue);
				return;
			case RfxPackage.LOAD_CASE__SOURCES:
				getSources().clear();
				getSources().addAll((Collection<? extends Source>)newValue);
				return;
			case RfxPackage.LOAD_CASE__SCANS:
				getScans().clear();
				getScans().addAll((Collection<? extends Scan>)newValue);
				return;
			case RfxPackage.LOAD_CASE__RECORDS:
				getRecords().clear();
				getRecords().addAll((Collection<? extends RecordFile>)newValue);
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
			case RfxPackage.LOAD_CASE__WAVE:
				setWave((Wave)null);
				return;
			case RfxPackage.LOAD_CASE__INITIAL:
				setInitial((InitialState)null);
				return;
			case RfxPackage.LOAD_CASE__BOUNDARIES:
				getBoundaries().clear();
				return;
			case RfxPackage.LOAD_CASE__SOURCES:
				getSources().clear();
				return;
			case RfxPackage.LOAD_CASE__SCANS:
				getScans().clear();
				return;
			case RfxPackage.LOAD_CASE__RECORDS:
				getRecords().clear();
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
			case RfxPackage.LOAD_CASE__WAVE:
				return wave != null;
			case RfxPackage.LOAD_CASE__INITIAL:
				return initial != null;
			case RfxPackage.LOAD_CASE__BOUNDARIES:
				return boundaries != null && !boundaries.isEmpty();
			case RfxPackage.LOAD_CASE__SOURCES:
				return sources != null && !sources.isEmpty();
			case RfxPackage.LOAD_CASE__SCANS:
				return scans != null && !scans.isEmpty();
			case RfxPackage.LOAD_CASE__RECORDS:
				return records != null && !records.isEmpty();
		}
		return super.eIsSet(featureID);
	}

} //LoadCaseImpl
