/**
 */
package org.retroflux.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Length Unit</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The unit of the coordinates of a mesh file.
 * <!-- end-model-doc -->
 * @see org.retroflux.model.RfxPackage#getLengthUnit()
 * @generated
 */
public enum LengthUnit implements Enumerator {
	/**
	 * The '<em><b>Metres</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #METRES_VALUE
	 * @generated
	 * @ordered
	 */
	METRES(0, "metres", "m"),

	/**
	 * The '<em><b>Centimetres</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CENTIMETRES_VALUE
	 * @generated
	 * @ordered
	 */
	CENTIMETRES(1, "centimetres", "cm"),

	/**
	 * The '<em><b>Millimetres</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MILLIMETRES_VALUE
	 * @generated
	 * @ordered
	 */
	MILLIMETRES(2, "millimetres", "mm"),

	/**
	 * The '<em><b>Micrometres</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MICROMETRES_VALUE
	 * @generated
	 * @ordered
	 */
	MICROMETRES(3, "micrometres", "um"),

	/**
	 * The '<em><b>Inches</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INCHES_VALUE
	 * @generated
	 * @ordered
	 */
	INCHES(4, "inches", "in");

	/**
	 * The '<em><b>Metres</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #METRES
	 * @generated
	 * @ordered
	 */
	public static final int METRES_VALUE = 0;

	/**
	 * The '<em><b>Centimetres</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CENTIMETRES
	 * @generated
	 * @ordered
	 */
	public static final int CENTIMETRES_VALUE = 1;

	/**
	 * The '<em><b>Millimetres</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MILLIMETRES
	 * @generated
	 * @ordered
	 */
	public static final int MILLIMETRES_VALUE = 2;

	/**
	 * The '<em><b>Micrometres</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #MICROMETRES
	 * @generated
	 * @ordered
	 */
	public static final int MICROMETRES_VALUE = 3;

	/**
	 * The '<em><b>Inches</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INCHES
	 * @generated
	 * @ordered
	 */
	public static final int INCHES_VALUE = 4;

	/**
	 * An array of all the '<em><b>Length Unit</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final LengthUnit[] VALUES_ARRAY =
		new LengthUnit[] {
			METRES,
			CENTIMETRES,
			MILLIMETRES,
			MICROMETRES,
			INCHES,
		};

	/**
	 * A public read-only list of all the '<em><b>Length Unit</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<LengthUnit> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Length Unit</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LengthUnit get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			LengthUnit result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Length Unit</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LengthUnit getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			LengthUnit result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Length Unit</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static LengthUnit get(int value) {
		switch (value) {
			case METRES_VALUE: return METRES;
			case CENTIMETRES_VALUE: return CENTIMETRES;
			case MILLIMETRES_VALUE: return MILLIMETRES;
			case MICROMETRES_VALUE: return MICROMETRES;
			case INCHES_VALUE: return INCHES;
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
	private LengthUnit(int value, String name, String literal) {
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
	
} //LengthUnit
