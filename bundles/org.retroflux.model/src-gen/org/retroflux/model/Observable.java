/**
 */
package org.retroflux.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Observable</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What a sensor reads. The state is the temperature, potential or concentration, or the real part of a wave. A flux is that into the body, at a point of a face.
 * <!-- end-model-doc -->
 * @see org.retroflux.model.RfxPackage#getObservable()
 * @generated
 */
public enum Observable implements Enumerator {
	/**
	 * The '<em><b>State</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #STATE_VALUE
	 * @generated
	 * @ordered
	 */
	STATE(0, "state", "state"),

	/**
	 * The '<em><b>Flux</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FLUX_VALUE
	 * @generated
	 * @ordered
	 */
	FLUX(1, "flux", "flux"),

	/**
	 * The '<em><b>Front</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FRONT_VALUE
	 * @generated
	 * @ordered
	 */
	FRONT(2, "front", "front"),

	/**
	 * The '<em><b>Velocity X</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #VELOCITY_X_VALUE
	 * @generated
	 * @ordered
	 */
	VELOCITY_X(3, "velocityX", "velocityX"),

	/**
	 * The '<em><b>Velocity Y</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #VELOCITY_Y_VALUE
	 * @generated
	 * @ordered
	 */
	VELOCITY_Y(4, "velocityY", "velocityY"),

	/**
	 * The '<em><b>Displacement X</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DISPLACEMENT_X_VALUE
	 * @generated
	 * @ordered
	 */
	DISPLACEMENT_X(5, "displacementX", "displacementX"),

	/**
	 * The '<em><b>Displacement Y</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DISPLACEMENT_Y_VALUE
	 * @generated
	 * @ordered
	 */
	DISPLACEMENT_Y(6, "displacementY", "displacementY"),

	/**
	 * The '<em><b>Traction X</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TRACTION_X_VALUE
	 * @generated
	 * @ordered
	 */
	TRACTION_X(7, "tractionX", "tractionX"),

	/**
	 * The '<em><b>Traction Y</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TRACTION_Y_VALUE
	 * @generated
	 * @ordered
	 */
	TRACTION_Y(8, "tractionY", "tractionY"),

	/**
	 * The '<em><b>Imaginary</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #IMAGINARY_VALUE
	 * @generated
	 * @ordered
	 */
	IMAGINARY(9, "imaginary", "imaginary"),

	/**
	 * The '<em><b>Imaginary Flux</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #IMAGINARY_FLUX_VALUE
	 * @generated
	 * @ordered
	 */
	IMAGINARY_FLUX(10, "imaginaryFlux", "imaginaryFlux");

	/**
	 * The '<em><b>State</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #STATE
	 * @generated
	 * @ordered
	 */
	public static final int STATE_VALUE = 0;

	/**
	 * The '<em><b>Flux</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FLUX
	 * @generated
	 * @ordered
	 */
	public static final int FLUX_VALUE = 1;

	/**
	 * The '<em><b>Front</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FRONT
	 * @generated
	 * @ordered
	 */
	public static final int FRONT_VALUE = 2;

	/**
	 * The '<em><b>Velocity X</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #VELOCITY_X
	 * @generated
	 * @ordered
	 */
	public static final int VELOCITY_X_VALUE = 3;

	/**
	 * The '<em><b>Velocity Y</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #VELOCITY_Y
	 * @generated
	 * @ordered
	 */
	public static final int VELOCITY_Y_VALUE = 4;

	/**
	 * The '<em><b>Displacement X</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DISPLACEMENT_X
	 * @generated
	 * @ordered
	 */
	public static final int DISPLACEMENT_X_VALUE = 5;

	/**
	 * The '<em><b>Displacement Y</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DISPLACEMENT_Y
	 * @generated
	 * @ordered
	 */
	public static final int DISPLACEMENT_Y_VALUE = 6;

	/**
	 * The '<em><b>Traction X</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TRACTION_X
	 * @generated
	 * @ordered
	 */
	public static final int TRACTION_X_VALUE = 7;

	/**
	 * The '<em><b>Traction Y</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TRACTION_Y
	 * @generated
	 * @ordered
	 */
	public static final int TRACTION_Y_VALUE = 8;

	/**
	 * The '<em><b>Imaginary</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #IMAGINARY
	 * @generated
	 * @ordered
	 */
	public static final int IMAGINARY_VALUE = 9;

	/**
	 * The '<em><b>Imaginary Flux</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #IMAGINARY_FLUX
	 * @generated
	 * @ordered
	 */
	public static final int IMAGINARY_FLUX_VALUE = 10;

	/**
	 * An array of all the '<em><b>Observable</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Observable[] VALUES_ARRAY =
		new Observable[] {
			STATE,
			FLUX,
			FRONT,
			VELOCITY_X,
			VELOCITY_Y,
			DISPLACEMENT_X,
			DISPLACEMENT_Y,
			TRACTION_X,
			TRACTION_Y,
			IMAGINARY,
			IMAGINARY_FLUX,
		};

	/**
	 * A public read-only list of all the '<em><b>Observable</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Observable> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Observable</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Observable get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Observable result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Observable</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Observable getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Observable result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Observable</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Observable get(int value) {
		switch (value) {
			case STATE_VALUE: return STATE;
			case FLUX_VALUE: return FLUX;
			case FRONT_VALUE: return FRONT;
			case VELOCITY_X_VALUE: return VELOCITY_X;
			case VELOCITY_Y_VALUE: return VELOCITY_Y;
			case DISPLACEMENT_X_VALUE: return DISPLACEMENT_X;
			case DISPLACEMENT_Y_VALUE: return DISPLACEMENT_Y;
			case TRACTION_X_VALUE: return TRACTION_X;
			case TRACTION_Y_VALUE: return TRACTION_Y;
			case IMAGINARY_VALUE: return IMAGINARY;
			case IMAGINARY_FLUX_VALUE: return IMAGINARY_FLUX;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private Observable(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //Observable
