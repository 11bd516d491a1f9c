/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Mesh File</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A body meshed with Gmsh. Its faces and regions are the physical groups of the file; one without a name goes by its number.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.MeshFile#getFile <em>File</em>}</li>
 *   <li>{@link org.retroflux.model.MeshFile#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.retroflux.model.MeshFile#getRegions <em>Regions</em>}</li>
 *   <li>{@link org.retroflux.model.MeshFile#getContacts <em>Contacts</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getMeshFile()
 * @generated
 */
public interface MeshFile extends MeshedBody, Section {
	/**
	 * Returns the value of the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The path, relative to the case file.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>File</em>' attribute.
	 * @see #setFile(String)
	 * @see org.retroflux.model.RfxPackage#getMeshFile_File()
	 * @generated
	 */
	String getFile();

	/**
	 * Sets the value of the '{@link org.retroflux.model.MeshFile#getFile <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>File</em>' attribute.
	 * @see #getFile()
	 * @generated
	 */
	void setFile(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.LengthUnit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The unit of the coordinates in the file. The case itself stays in metres.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see org.retroflux.model.LengthUnit
	 * @see #setUnit(LengthUnit)
	 * @see org.retroflux.model.RfxPackage#getMeshFile_Unit()
	 * @generated
	 */
	LengthUnit getUnit();

	/**
	 * Sets the value of the '{@link org.retroflux.model.MeshFile#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see org.retroflux.model.LengthUnit
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(LengthUnit value);

	/**
	 * Returns the value of the '<em><b>Regions</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Region}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The materials of the regions. A region that is not listed takes the material of its own name, or the only one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Regions</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getMeshFile_Regions()
	 * @generated
	 */
	EList<Region> getRegions();

	/**
	 * Returns the value of the '<em><b>Contacts</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Contact}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Imperfect contacts between regions.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Contacts</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getMeshFile_Contacts()
	 * @generated
	 */
	EList<Contact> getContacts();

} // MeshFile
